// Which parts of an element users read, whatever the language of the template.

/** An element or a component. */
export interface ElementFacts {
  tag: string;
  /** Its attributes and directives, each with the text that its value spells out. */
  attributes: Map<string, string>;
}

/** Gets each literal text that is shown, with the attribute that holds it if one does. */
export type TextListener = (offset: number, text: string, attribute?: string) => void;

const READ_ATTRIBUTE = /^(?:title|placeholder|alt|label|aria-(?:label|description|placeholder|valuetext))$/;

const CODE_TAG = /^(?:code|pre|kbd|samp|var|style|script|math)$/i;
const MESSAGE_TAG = /^(?:Trans|trans|i18n-t|I18nT|FormattedMessage)$/;

/** An icon font draws the name that is the element's content. */
const ICON_TAG = /(?:^|-)icon$|Icon$/;
const ICON_CLASS = /\bmaterial-(?:icons|symbols)|\bicon-?font\b/;

const classesOf = ({ attributes }: ElementFacts): string =>
  attributes.get("class") ?? attributes.get("className") ?? "";

const isUntranslated = (element: ElementFacts): boolean =>
  element.attributes.get("translate") === "no" || /\bnotranslate\b/.test(classesOf(element));

/** Whether users read an attribute as it is written. */
export const showsAttribute = (element: ElementFacts, name: string): boolean =>
  READ_ATTRIBUTE.test(name) && !isUntranslated(element) && !element.attributes.has(`data-t-${name}`);

/** Whether the content of an element is text to translate, and is not replaced by a message. */
export const showsContent = (element: ElementFacts): boolean => {
  const { tag, attributes } = element;
  if (CODE_TAG.test(tag) || MESSAGE_TAG.test(tag) || attributes.has("data-t") || attributes.has("v-t"))
    return false;
  return !ICON_TAG.test(tag) && !ICON_CLASS.test(classesOf(element)) && !isUntranslated(element);
};
