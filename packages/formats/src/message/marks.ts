/** A container puts an argument into a text as its name between these noncharacters, which every syntax leaves alone. */
export const [MARK, END_MARK] = ["\ufdd0", "\ufdd1"];
