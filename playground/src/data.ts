/** The made-up data that all three apps show. */

export const actions = ["menu.new", "menu.save", "menu.print"] as const;

export const senders = [
  { name: "Zara", gender: "female" },
  { name: "Omar", gender: "male" },
  { name: "Sam", gender: "other" },
] as const;

export const plan = { day: new Date(2027, 2, 14), price: 1249.5 };
