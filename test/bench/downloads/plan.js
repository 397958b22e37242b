// Decides which messages each module of the app shows. It knows no library, and gives the same app in every run.
import { valuesCode } from "./messages.js";

const ROUTES = 20;
const COMMON = "common";

/** A view's namespace is cut into routes of about this many messages. Smaller namespaces than the least get none. */
const ROUTE_SIZE = { usual: 140, least: 40 };

/** The namespaces of the components that several routes show. */
const SHARED = { Dialog: "components/dialog", Filter: "components/filter" };

let seed = 1;
const random = () => {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
};
const between = (least, most) => least + Math.floor(random() * (most - least + 1));
const oneOf = (items) => items[between(0, items.length - 1)];

/** Some of the items, in their order. */
const sample = (items, count) => {
  const rest = [...items];
  while (rest.length > count) rest.splice(between(0, rest.length - 1), 1);
  return rest;
};

const stretch = (items, length) => {
  const start = between(0, Math.max(0, items.length - length));
  return items.slice(start, start + length);
};

const cut = (items, count) =>
  Array.from({ length: count }, (_, index) =>
    items.slice((index * items.length) / count, ((index + 1) * items.length) / count),
  );

/** The group that a message is in, if it is a short list of plain texts, such as the names of some states. */
const listAround = ({ namespace, key }, messages) => {
  const prefix = key.slice(0, key.lastIndexOf(".") + 1);
  const members = messages.filter((other) => other.namespace === namespace && other.key.startsWith(prefix));
  const names = members.map((member) => member.key.slice(prefix.length));
  const isPlain = names.every((name) => !name.includes(".")) && !members.some(valuesCode);
  return prefix && isPlain && names.length >= 3 && names.length <= 15
    ? [{ namespace, prefix, names, members }]
    : [];
};

/** A module. It spells out the keys of its `labels`, and builds those of its `lists` from a prefix and a name. */
const moduleOf = (name, shown, messages, children = []) => {
  const found = new Map(
    shown.flatMap((each) => listAround(each, messages)).map((list) => [list.members[0], list]),
  );
  const lists = sample([...found.values()], between(0, 2));
  const labels = [...new Set(shown)].filter((each) => !lists.some(({ members }) => members.includes(each)));
  return { name, labels, lists, children };
};

/** The messages that a module itself shows, in the order in which it shows them. */
export const ownMessages = ({ labels, lists }) => [...labels, ...lists.flatMap(({ members }) => members)];

/** The messages of the page of a route, in the order in which it shows them. */
export const pageMessages = ({ shell }, route) => [shell, route, ...route.children].flatMap(ownMessages);

export const modulesOf = ({ shell, shared, routes }) => [shell, ...shared, ...routes];

export const usedMessages = (plan) => [...new Set(modulesOf(plan).flatMap(ownMessages))];

/** The app: a shell, two shared components, and lazy routes that each show most of a stretch of one view's text. */
export const planApp = ({ namespaces, messages }) => {
  const inNamespace = (name) => messages.filter(({ namespace }) => namespace === name);
  const isView = (name) => name.startsWith("views/");
  const common = inNamespace(COMMON);
  const others = namespaces.filter((name) => name !== COMMON && !isView(name));
  const stretches = namespaces
    .filter(isView)
    .map(inNamespace)
    .filter(({ length }) => length >= ROUTE_SIZE.least)
    .flatMap((all) => cut(all, Math.ceil(all.length / ROUTE_SIZE.usual)));

  const shell = moduleOf("Shell", sample(common, 60), messages);
  const shared = Object.entries(SHARED).map(([name, namespace]) =>
    moduleOf(name, [...stretch(inNamespace(namespace), 40), ...sample(common, 4)], messages),
  );
  const routes = sample(stretches, ROUTES).map((own, index) => {
    const main = sample(own, Math.round(own.length * 0.9));
    const second = random() < 0.5 ? stretch(inNamespace(oneOf(others)), between(20, 80)) : [];
    const children = shared.filter(() => random() < 0.35);
    return moduleOf(
      `Route${index + 1}`,
      [...main, ...second, ...sample(common, between(5, 15))],
      messages,
      children,
    );
  });
  return { shell, shared, routes };
};
