/** The looks of every generated page, as CSS that is also valid SCSS and Less. */
export const stylesheet: string = `
.arch-page { display: block; }
`;
