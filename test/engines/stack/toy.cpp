// A program that ends in the way that its argument names.
#include <cassert>
#include <csignal>
#include <cstdlib>
#include <functional>
#include <string>
#include <unistd.h>
#include <vector>

void notify_assertion_violation(const char*, int, const char*) {}

namespace toy {
template <class T> struct Table {
  T* rows = nullptr;
  T operator[](int at) const { return rows[at]; }
  bool operator<(const Table& other) const { return (*this)[0] < other[0]; }
};

template <class F> void visit(F&& f) { f(1); }

std::string nameOf(int) {
  assert(false && "no name");
  return "";
}

int lookUp(int key) {
  // Its destructor makes the exception leave this frame before it meets `noexcept`.
  std::string held(40, 'x');
  return std::vector<int>().at(key);
}
int lookUpStrictly() noexcept { return lookUp(1); }

int odd(int n);
int even(int n) { return odd(n + 1) + 1; }
int odd(int n) { return even(n + 1) + 1; }

void run(const std::string& how) {
  // An exception that is caught must not be taken for the crash.
  try { std::stoi("x"); } catch (...) {}
  if (how == "segfault") visit([](int) { std::function<bool()>([] { return Table<long>() < Table<long>(); })(); });
  if (how == "assert") nameOf(0);
  if (how == "throw") lookUp(1);
  if (how == "noexcept") lookUpStrictly();
  if (how == "overflow") odd(0);
  if (how == "invariant") notify_assertion_violation("", 0, ""), exit(114);
  if (how == "hog") for (std::vector<std::string> all; all.size() < 300; ) all.emplace_back(1 << 20, 'x');
  if (how == "hog") sleep(600);
}
}

int main(int, char** argv) {
  signal(SIGSEGV, [](int) { _exit(1); });
  toy::run(getenv("TOY") ? getenv("TOY") : argv[1]);
}
