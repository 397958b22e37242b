import type { Key, Translate } from "../types/schema.ts";
import type { Translator } from "../types/i18n.ts";

/** A numeric enum also maps each number back to its name. */
type EnumMember<Source> = keyof { [Name in keyof Source as number extends Name ? never : Name]: 0 } &
  keyof Source;

type KeyEnd<Source> = (Source extends readonly (infer Item)[] ? Item : EnumMember<Source>) &
  (string | number);

type EnumValue<Source> = Source extends readonly (infer Item)[] ? Item : Source[EnumMember<Source>];

type KeysOf<OfT> =
  OfT extends Translator<infer Schema, infer InChannel>
    ? Key<Schema, InChannel>
    : OfT extends Translate<infer Schema, infer InChannel>
      ? Key<Schema, InChannel>
      : string;

/** Nothing if the schema has all these keys, and else a type whose error lists the missing ones. */
type Complete<Keys, Known> = [Exclude<Keys, Known>] extends [never]
  ? unknown
  : { missingKeys: Exclude<Keys, Known> };

/**
 * A value and a label for each member of an enum, a const object or a list, in their order.
 *
 * @example enumOptions(t, "Animals", Animals); // [{ value: Animals.Dog, label: t("Animals.Dog") }, ...]
 */
export const enumOptions = <
  Prefix extends string,
  const Source extends object,
  OfT extends (...args: never[]) => string,
>(
  t: OfT,
  prefix: Prefix,
  source: Source & NoInfer<Complete<`${Prefix}.${KeyEnd<Source>}`, KeysOf<OfT>>>,
): { value: EnumValue<Source>; label: string }[] => {
  const members = source as Record<string, unknown>;
  const isReverse = ([name, value]: [string, unknown]): boolean =>
    typeof value === "string" && typeof members[value] === "number" && `${members[value]}` === name;
  const entries = Array.isArray(source)
    ? source.map((item: unknown) => [item, item])
    : Object.entries(source).filter((entry) => !isReverse(entry));
  return entries.map(([name, value]) => ({
    value,
    label: (t as unknown as (key: string) => string)(`${prefix}.${name}`),
  }));
};
