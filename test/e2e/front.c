/* A front end to instrument. It takes a branch for whoever runs it, and then starts the real engine. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static volatile int branch;

int main(int count, char **words) {
  const char *role = getenv("ROLE");
  if (strcmp(role, "head") == 0) branch = 1;
  if (strcmp(role, "shard") == 0) {
    branch = 2; /* shard */
  }
  if (strcmp(role, "base") == 0) {
    branch = 3; /* base */
  }
  if (strcmp(role, "build") == 0) {
    branch = 4; /* build */
  }
  return count < 2 ? 0 : execv(words[1], words + 1);
}
