/** The names of an enum's members, or the items of a list. */
type Names<Source> = Source extends readonly (infer Item extends string | number)[]
  ? Item
  : keyof Source & (string | number);

type Value<Source> = Source extends readonly (infer Item)[] ? Item : Source[Member<Source>];

/** A numeric enum also maps each number back to its name. */
type Member<Source> = keyof { [Name in keyof Source as number extends Name ? never : Name]: 0 } &
  keyof Source;

/**
 * A value and a label for each member of an enum, a const object or a list, in their order.
 *
 * @example enumOptions(t, "Animals", Animals); // [{ value: Animals.Dog, label: t("Animals.Dog") }, ...]
 */
export const enumOptions = <Prefix extends string, const Source extends object>(
  t: (
    key: NoInfer<`${Prefix}.${Exclude<Names<Source>, number extends Names<Source> ? number : never>}`>,
  ) => string,
  prefix: Prefix,
  source: Source,
): { value: Value<Source>; label: string }[] => {
  const members = source as Record<string, unknown>;
  const isReverse = ([name, value]: [string, unknown]): boolean =>
    typeof value === "string" && typeof members[value] === "number" && `${members[value]}` === name;
  const entries = Array.isArray(source)
    ? source.map((item: unknown) => [item, item])
    : Object.entries(source).filter((entry) => !isReverse(entry));
  return entries.map(([name, value]) => ({ value, label: t(`${prefix}.${name}` as never) }));
};
