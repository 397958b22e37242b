/**
 * The app's keys and values. Fill it in, and a wrong key, channel or value is a type error everywhere.
 *
 * @example
 * declare module "verbind" {
 *   interface Register {
 *     schema: { default: { "menu.file": {}; inbox: { name: string; count: number } } };
 *   }
 * }
 *
 * With `looseKeys: true` beside `schema`, a key of type `string` passes too. A wrong literal key is still an error.
 */
export interface Register {}

/** The schema in which every string is a channel and a key. Name it for keys that are known only at run time. */
export type AnySchema = Record<string, Record<string, Record<string, any>>>;

export type RegisteredSchema = Register extends { schema: infer Schema } ? Schema : AnySchema;

/** The condition makes an error list the names, instead of printing the whole schema. */
type Names<Fields> = [Fields] extends [unknown] ? keyof Fields & string : never;

/** The channels of a schema. */
export type Channel<Schema = RegisteredSchema> = Names<Schema>;

type Keys<Schema, InChannel> = InChannel extends keyof Schema
  ? Schema[InChannel]
  : string extends keyof Schema
    ? AnySchema[string]
    : {};

/** The keys of a channel. */
export type Key<Schema = RegisteredSchema, InChannel = "default"> = Names<Keys<Schema, InChannel>>;

/** The keys of a channel that need no values. */
export type PlainKey<Schema = RegisteredSchema, InChannel = "default"> = PlainNames<Keys<Schema, InChannel>>;

type PlainNames<Entries> = Names<{
  [Name in keyof Entries as IsPlain<Entries[Name]> extends true ? Name : never]: true;
}>;

type IsPlain<Fields> = {} extends WithoutTags<Fields> ? true : false;

/** Whether a key is known only at run time, as `string` and `kind.${string}` are. `any` does not count. */
type IsDynamic<OfKey> = unknown extends OfKey
  ? false
  : {} extends Record<OfKey & string, true>
    ? true
    : false;

type WithKeys<Known extends string> = { [Name in Known]: true };

/**
 * Whether some of the `Known` keys fit a pattern. If none does, nothing contradicts an index signature of `never`. The
 * compiler decides that many times faster than it would filter the keys.
 */
type SomeFit<Known extends string, Pattern> =
  WithKeys<Known> extends Record<Pattern & string, never> ? false : true;

/** A dynamic key passes if it has a fixed part and some key fits it. With `looseKeys`, it always passes. */
type DynamicVerdict<Known extends string, OfKey> = Register extends { looseKeys: true }
  ? never
  : string extends OfKey
    ? "wrong"
    : SomeFit<Known, OfKey> extends true
      ? never
      : "wrong";

/** Whether all of `OfKey` are literal keys among `Known`. To compare a pattern with thousands of keys would be slow. */
type AreKnown<Known, OfKey> = IsDynamic<OfKey> extends true ? false : [OfKey] extends [Known] ? true : false;

type EachKeyVerdict<Known extends string, OfKey> = OfKey extends unknown
  ? IsDynamic<OfKey> extends true
    ? DynamicVerdict<Known, OfKey>
    : OfKey extends Known
      ? never
      : "wrong"
  : never;

/** `OfKey` may be a union of thousands of keys, such as `PlainKey`. So this first tries them all at once. */
type KeyVerdict<Known extends string, OfKey> = string extends Known
  ? never
  : AreKnown<Known, OfKey> extends true
    ? never
    : EachKeyVerdict<Known, OfKey>;

/**
 * `OfKey` if the channel has it, and else the channel's keys, for the error and for completion. They stand behind an
 * index that depends on `OfKey`: anywhere else, as in a constraint, the compiler would go through them all for each call.
 */
export type KnownKey<Schema, InChannel, OfKey> = [KeyVerdict<Key<Schema, InChannel>, OfKey>] extends [never]
  ? OfKey
  : NoInfer<{ wrong: Key<Schema, InChannel> }[KeyVerdict<Key<Schema, InChannel>, OfKey>]>;

/**
 * What the schema says of a key, or as a union, of several. A dynamic key takes any values. `Key` is remembered, and
 * `keyof` would not be.
 */
type SchemaEntry<Schema, InChannel, OfKey> =
  IsDynamic<OfKey> extends true
    ? AnyEntry
    : [OfKey] extends [Key<Schema, InChannel>]
      ? Keys<Schema, InChannel>[OfKey]
      : AnyEntry;

type AnyEntry = AnySchema[string][string];

/** An entry may be a union, if its values can be given in several shapes. */
type WithoutTags<Fields> = Fields extends unknown
  ? string extends keyof Fields
    ? Fields
    : "$tags" extends keyof Fields
      ? Omit<Fields, "$tags">
      : Fields
  : never;

type NeedsValues<Fields> = Fields extends unknown ? ({} extends Fields ? never : true) : never;

/** For each key, or each member of a union, a function that takes its values. */
type TakeEachKey<Schema, InChannel, OfKey> = OfKey extends unknown
  ? (values: WithoutTags<SchemaEntry<Schema, InChannel, OfKey>>) => void
  : never;
type TakeEach<Fields> = Fields extends unknown ? (values: Fields) => void : never;

/** The values that all of these functions take. */
type TakenByAll<Functions> = [Functions] extends [(values: infer All) => void] ? All : never;

/** A key that may be one of several needs the values of them all. Keys without values have few distinct entries. */
type ValuesOfAll<
  Schema,
  InChannel,
  OfKey,
  Fields = WithoutTags<SchemaEntry<Schema, InChannel, OfKey>>,
> = TakenByAll<
  [NeedsValues<Fields>] extends [never] ? TakeEach<Fields> : TakeEachKey<Schema, InChannel, OfKey>
>;

/** `{}` would accept any value, so a message without arguments gets a type that accepts none. */
type NoneIfEmpty<Fields> = Fields extends unknown
  ? [keyof Fields] extends [never]
    ? Record<string, never>
    : Fields
  : never;

/** The values that a key's message takes. */
export type Values<Schema, InChannel, OfKey> = NoneIfEmpty<ValuesOfAll<Schema, InChannel, OfKey>>;

type TagsIn<Fields> = Fields extends { $tags: infer Name extends string } ? Name : string;

/** The tags in a key's message: those that the schema lists under `$tags`, or else any. */
export type TagName<Schema, InChannel, OfKey> = TagsIn<SchemaEntry<Schema, InChannel, OfKey>>;

/** What tags become: by name, or for the tags `<0>`, `<1>` and so on, by position. */
export type TagComponents<Name extends string, Component> =
  Partial<Record<Name, Component>> | readonly (Component | null | undefined)[];

/** In rich text, a value that is shown as it is may be an element of the framework. */
export type RichValues<Fields, Element> = {
  [Name in keyof Fields]: string extends Fields[Name] ? Fields[Name] | Element : Fields[Name];
};

/** Values as an argument or a property, which may be left out if the message needs none. */
export type ValuesArgument<Fields> = {} extends Fields ? [values?: Fields] : [values: Fields];
export type ValuesProperty<Fields> = {} extends Fields ? { values?: Fields } : { values: Fields };
export type ValuesOrNone<Fields> = {} extends Fields ? Fields | undefined : Fields;

/** Turns a key and its values into text, or into another `Result`. A scope holds for that one call. */
export interface Translate<Schema = RegisteredSchema, InChannel = "default", Result = string> {
  <OfKey extends string, Other extends Channel<Schema> | InChannel = InChannel>(
    key: KnownKey<Schema, Other, OfKey>,
    values: ValuesOrNone<Values<Schema, Other, OfKey>>,
    scope: Scope<Other> | undefined,
  ): Result;
  <OfKey extends string>(
    key: KnownKey<Schema, InChannel, OfKey>,
    ...values: ValuesArgument<Values<Schema, InChannel, OfKey>>
  ): Result;
}

/** The texts of a channel, by key. */
export type Strings<Schema = RegisteredSchema, InChannel = "default"> = {
  // Mapping over `keyof` keeps each key's doc comment.
  readonly [Name in keyof Keys<Schema, InChannel>]: string;
};

/** Where to look a key up, if not in the channel `default` and the store's locale. */
export interface Scope<InChannel = string> {
  channel?: InChannel | undefined;
  locale?: string | undefined;
}
