/** A file to generate. Its path is absolute in the tree: `/src/app/product.ts`. */
export interface SourceFile {
  readonly path: string;
  readonly content: string;
  /** A file that others merely need: one that already exists is kept, and is no conflict. */
  readonly onlyIfMissing?: boolean;
  /** A file that the generator keeps up to date: one that already exists is replaced, and is no conflict. */
  readonly replaces?: boolean;
}
