import { archClasses } from '../page-classes';
import type { Emphasis, UiKit } from '../ui-kit';
import { field } from './field';
import { filter, table } from './list';
import { pageDriver } from './page-driver';
import { stylesheet } from './stylesheet';

/** Native controls, which the app's stylesheet gives their looks. */
export const plainUi: UiKit = {
  imports: {
    ArchChoices: /<arch-choices /,
    ArchField: /<arch-field /,
    ArchFilter: /<arch-filter /,
    ArchPaginator: /<arch-paginator /,
    ArchPicker: /<arch-picker /,
    ArchRows: /<arch-rows /,
    ArchSearch: /<arch-search /,
    ArchSort: /<th [^>]*\[archSort\]/,
  },
  stylesheet: { name: 'arch', sign: /\.arch-table(?![\w-])/, content: stylesheet },
  classes: archClasses,
  pageDriver: { path: 'testing/page-driver.ts', content: pageDriver },
  button: (content, attributes, emphasis) =>
    `<button class="${buttonClass(emphasis)}" ${attributes}>${content}</button>`,
  link: (content, attributes, emphasis) =>
    `<a class="${buttonClass(emphasis)}" ${attributes}>${content}</a>`,
  search: (list) => `<arch-search [list]="${list}" />`,
  filter,
  table,
  paginator: (pages) => `<arch-paginator [pages]="${pages}" />`,
  field,
};

function buttonClass(emphasis: Emphasis | undefined): string {
  return emphasis ? `arch-button arch-${emphasis}` : 'arch-button';
}
