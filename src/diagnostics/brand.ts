/**
 * Makes `instanceof` agree between builds. A program that both imports and requires this package has two copies of each class,
 * but `Symbol.for` gives both the same mark. A caller's subclass keeps the usual test.
 */
export function brand(type: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`repeatflag.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && mark in value;
    },
  });
}
