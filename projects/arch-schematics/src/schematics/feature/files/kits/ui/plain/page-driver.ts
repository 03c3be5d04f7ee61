import { code } from '../../../../../../code';
import { driverClass } from '../page-driver';

export const pageDriver = driverClass(code`
  /** Chooses the option with this text in a select, or in a group of checkboxes. */
  async choose(label: string, text: string): Promise<void> {
    const field = this.field<HTMLElement>(label);
    if (field instanceof HTMLSelectElement) {
      (this.withText('option', text, field) as HTMLOptionElement).selected = true;
      field.dispatchEvent(new Event('input', { bubbles: true }));
      field.dispatchEvent(new Event('change', { bubbles: true }));
    } else {
      this.withText('label', text, field).querySelector('input')?.click();
    }
    await this.settle();
  }

  /** Chooses the record with this name in a picker. */
  async pick(label: string, name: string): Promise<void> {
    this.field(label).click();
    await this.settle();
    this.withText('[role="option"]', name).click();
    await this.settle();
  }
`);
