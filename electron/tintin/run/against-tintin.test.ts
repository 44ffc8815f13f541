import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inRealTintin, playScript } from '../testing/script';

const text = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => parts.reduce((all, part, index) => all + values[index - 1] + part));
const oneOf = fc.constantFrom;

const value = oneOf('$n', '$k', '$t[$k]', '&t[]', '*t[+1]', '%1', '@f{$n}', '$$k', 'a b', '%*k');
const condition = oneOf('$n > 1', '$n % 2', '"$k" == "a"', '"$k" != "%*{a|b}"', '&t[$k] && $n < 3');
const { block } = fc.letrec((tie) => ({
  block: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((statements) => statements.join(';')),
  statement: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      text`#var out {$out<${value}>}`,
      text`#var out {$out(${value})}`,
      oneOf('#math n {$n + 1}', '#local k z', '#var k b', '#var t[$k] $n', '#unvar t[$k]', '#return'),
    ),
    text`#if {${condition}} {${tie('block')}} {${tie('block')}}`,
    text`#if {${condition}} {${tie('block')}};#elseif {${condition}} {${tie('block')}} #else {${tie('block')}}`,
    text`#loop 1 2 i {${tie('block')}} #var out {$out$i}`,
    text`#foreach {a;b} k {${tie('block')};#if {${condition}} {${oneOf('#break', '#continue')}};#math n {$n + 2}}`,
    text`#switch {$n} {#case {1} {${tie('block')}} #default {${tie('block')}}}`,
    text`#regexp {$k} {{a|z}} {${tie('block')}} {${tie('block')}}`,
    text`#class c assign {${tie('block')}}`,
  ),
}));

test('generated scripts of conditions, loops, tables and scopes give what they give in TinTin++', async () => {
  const programs = fc.sample(block, { seed: 7, numRuns: 150 });
  const source = [
    '#config {log mode} {plain}',
    '#function f {#return f%1}',
    ...programs.map(
      (program) => `#var n 1;#var k a;#var t {{b}{2}};#var out =;#alias run {${program};#nop %0};run p
#line log out.txt {$out $n $k $t.}`,
    ),
  ].join('\n');
  const { read, write, folder } = await playScript(source);
  const ours = read('out.txt').trimEnd().split('\n');
  write('out.txt', '');
  const theirs = inRealTintin(folder, source);
  const withPrograms = (results) => programs.map((program, index) => `${program} gives ${results[index]}`);
  expect(ours).toHaveLength(programs.length);
  expect(withPrograms(ours)).toEqual(withPrograms(theirs));
});
