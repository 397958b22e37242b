/** One text that an element asks for. */
export interface Binding {
  key: string;
  channel: string;
  locale: string | undefined;
  /** Absent for the element's content. */
  attribute: string | undefined;
}

/** The `data-t-...` attributes that bind nothing. */
const SETTING = /^(locale|values|tag|(.+-)?channel)$/;

/** The attributes of HTML's own elements that hold text for people. */
const TEXT_ATTRIBUTE =
  /^(title|alt|label|placeholder|abbr|summary|aria-(label|description|placeholder|valuetext|(braille)?roledescription|braillelabel|(row|col)indextext))$/;

/** Among the names that an app invents, those that may hold code, markup or an address. */
const ACTIVE_ATTRIBUTE =
  /^on|^data-t(-|$)|^is$|[:@]|(^|-)(on|style|data$)|href|src|url|uri|action|link|html|poster|ping$|cite$/;

/** Elements whose content is code or a document, and no text. */
const ACTIVE_ELEMENT = /^(script|style|iframe|noscript|template)$/;

const inherited = (element: Element | null, name: string): string | undefined =>
  element?.closest(`[${name}]`)?.getAttribute(name) || undefined;

/** What an element's `data-t...` attributes ask for. */
export const bindingsOf = (element: Element): Binding[] => {
  const bound = element.getAttributeNames().flatMap((name) => {
    const [isBinding, attribute] = /^data-t(?:-(.+))?$/.exec(name) ?? [];
    return isBinding && !SETTING.test(attribute ?? "") ? { attribute, key: element.getAttribute(name)! } : [];
  });
  return bound.map(({ key, attribute }) => {
    // One key for the content and an attribute means two texts, such as a label and its tooltip. The element's own
    // channel is then the attribute's.
    const isLabel = !attribute && bound.some((other) => other.attribute && other.key === key);
    const channel =
      (attribute && element.getAttribute(`data-t-${attribute}-channel`)) ||
      inherited(isLabel ? element.parentElement : element, "data-t-channel");
    return { key, attribute, channel: channel ?? "default", locale: inherited(element, "data-t-locale") };
  });
};

/** Whether a translation is only ever text in that place. */
export const takesText = (element: Element, attribute: string | undefined): boolean => {
  const name = element.localName;
  if (!attribute) return !ACTIVE_ELEMENT.test(name) && !/^(input|img|meta)$/.test(name);
  if (TEXT_ATTRIBUTE.test(attribute)) return true;
  if (attribute === "value" && /^(input|button)$/.test(name))
    return !/url|image/i.test(element.getAttribute("type") ?? "");
  if (attribute === "content" && name === "meta") {
    const about = `${element.getAttribute("name")} ${element.getAttribute("property")}`;
    return /description|title|keywords|name\b|alt\b/.test(about) && !element.hasAttribute("http-equiv");
  }
  return (name.includes("-") || attribute.startsWith("data-")) && !ACTIVE_ATTRIBUTE.test(attribute);
};
