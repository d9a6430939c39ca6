import { expect, test } from 'vitest';
import { functionName, OVERFLOW_DEPTH, ownFrames } from '../../src/support/frames.js';

const framesOf = (symbols) => ownFrames(symbols.map((symbol) => ({ symbol })));

test.each([
  ['solve', 'solve'],
  ['a::B::~B()', 'a::B::~B'],
  ['std::vector<int, std::allocator<int> > a::f<std::pair<int, long> >(void (*)(int)) const &', 'a::f'],
  ['a::name[abi:cxx11](int) [clone .isra.0] [clone .cold]', 'a::name'],
  ['solve.part.0.cold', 'solve'],
  ['solve@plt', 'solve'],
  ['a::(anonymous namespace)::f(int)', 'a::f'],
  ['non-virtual thunk to a::B::f()', 'a::B::f'],
  ['auto a::f(int) const::{lambda(auto:1&&)#2}::operator()<int>(int&&) const', 'a::f'],
  ["a::f(int)::'lambda0'(int)::operator()(int) const", 'a::f'],
  ['a::f(int)::$_3::operator()() const', 'a::f'],
  ['a::f(int) const::Renamer::operator()(int) const', 'a::f::Renamer::operator()'],
  ['std::ostream& a::operator<< <int>(std::ostream&, a::B<int> const&)', 'a::operator<<'],
  ['a::B<int>::operator->() const', 'a::B::operator->'],
  ['a::B::operator bool() const', 'a::B::operator bool'],
  ['decltype (({parm#1}->size)()<(3)) a::f<int>(int)', 'a::f'],
  ['<a::B<T> as core::ops::Drop>::drop::h0123456789abcdef', 'a::B::drop'],
  ['<a[e28293b1aa0f68bd]::B>::f::<u32>::{closure#1}', 'a::B::f'],
])('%s is named %s', (symbol, name) => {
  expect(functionName(symbol)).toBe(name);
});

test("a visitor's plumbing is dropped, and what it calls is kept", () => {
  const symbols = [
    'void souffle::fatal<>(char const*)',
    'a::Translator::visit_(a::Variable const&)',
    'a::Visitor<void, a::Node>::dispatch(a::Node&)',
    'a::detail::LambdaNodeMapper<a::Node, a::f()::{lambda()#1}>::operator()(a::Node*) const',
    'a::Clause::apply(a::NodeMapper const&)',
    'void a::visit<a::Node>(a::Node&)',
    'a::f()',
  ];
  expect(framesOf(symbols)).toEqual(['a::Translator::visit_', 'a::f']);
});

test('a system library is dropped, but not one whose name begins alike', () => {
  const files = ['/lib/libc.so.6', 'libstdc++.so.6', '/lib/libc-2.31.so', '/lib/libclingo.so.4', '/lib/libz3.so'];
  expect(ownFrames(files.map((file, at) => ({ symbol: `f${at}`, file })))).toEqual(['f3', 'f4']);
});

test('runs of one name collapse, even across dropped frames, and eight names are kept', () => {
  const symbols = ['a(int)', 'std::invoke()', 'a(long)', ...'bacdefghij'];
  expect(framesOf(symbols)).toEqual([...'abacdefg']);
});

test('a stack overflow has the same frames wherever it struck', () => {
  const recursion = Array.from({ length: OVERFLOW_DEPTH }, (_, at) => 'abc'[at % 3]);
  expect(framesOf(recursion)).toEqual([...'abc']);
  expect(framesOf(['leaf', 'c', ...recursion])).toEqual([...'abc']);
});
