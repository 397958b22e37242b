// How a message reads the values that it is given. Each conversion throws if the value is not of its type.
import { isString } from "../util/helpers.ts";

/** Getters and inherited properties count. Inherited methods do not, nor does anything on `Object.prototype`. */
const readProperty = (object: any, name: string): unknown => {
  if (typeof object !== "object" || object === null) return undefined;
  if (Object.hasOwn(object, name)) return object[name];
  const inherited = name in Object.prototype ? undefined : object[name];
  return typeof inherited === "function" ? undefined : inherited;
};

/** The value of an argument. `user.name` is the property of that name, or else a path, or else `user_name`. */
export const readValue = (values: unknown, name: string): unknown => {
  const value = readProperty(values, name);
  if (value !== undefined || !name.includes(".")) return value;
  const nested = name.split(".").reduce(readProperty, values);
  return nested === undefined ? readProperty(values, name.replaceAll(".", "_")) : nested;
};

/** Whether a value shows as nothing. */
export const isNothing = (value: unknown): boolean =>
  value === null || value === false || value === undefined;

/** The text of a value that has no type. An object needs a `toString` or a `valueOf` of its own. */
export const toText = (value: any): string => {
  if (isNothing(value)) return "";
  const text = `${value}`;
  if (isString(value) || text !== "[object Object]") return text;
  const primitive: unknown = value.valueOf();
  if (primitive === value) throw TypeError("the object has no text");
  return `${primitive}`;
};

/** Whether a value is a number, a bigint, or text or an object that stands for one. `Number` takes more, such as `""`. */
export const isNumeric = (value: unknown): boolean => {
  if (typeof value === "number") return !Number.isNaN(value);
  if (value === null || typeof value === "boolean" || Array.isArray(value)) return false;
  return !Number.isNaN(Number(value)) && (!isString(value) || value.trim() !== "");
};
