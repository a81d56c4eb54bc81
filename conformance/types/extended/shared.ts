export type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;
export declare function fits<Target>(value: Target): void;

export interface Item {
  id: number;
  maker: { name: string; city: string };
}
export interface Shop {
  currency: string;
  price(name: string, count?: number): number;
  load(id: number): Promise<Item>;
  save(item: Item): Promise<void>;
  close(): void;
  log(level: number, ...parts: string[]): void;
  read<T>(key: string): Promise<T>;
  find(id: number): Item;
  find(name: string): Item[];
  untyped(value: any): any;
  optional?(): string;
  stock: { count(name: string): number; shelf: { label(): string } };
  audit: ((note: string) => boolean) & { flush(): number };
}
export declare class Till {
  private cash: number;
  constructor(shop: Shop, other: Till);
  open(code: number): boolean;
}
export declare const item: Item;
