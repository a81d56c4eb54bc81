/** The signatures of a class as `[args, instance]`, up to six overloads of them. */
// prettier-ignore
export type Constructions<C> = C extends {
  new (...args: infer A1): infer R1; new (...args: infer A2): infer R2; new (...args: infer A3): infer R3;
  new (...args: infer A4): infer R4; new (...args: infer A5): infer R5; new (...args: infer A6): infer R6;
}
  ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6]]
  : C extends abstract new (...args: infer A) => infer R ? [[A, R]] : [];

/** As `ConstructorParameters`, but of every overload and not only the last. */
export type ConstructorArguments<C> = Extract<Constructions<C>[number], [unknown[], unknown]>[0];
