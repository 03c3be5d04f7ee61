import { code } from '../../../../../../code';
import { driverClass } from '../page-driver';

export const pageDriver = driverClass(code`
  /** Chooses the option with this text in a select. */
  async choose(label: string, text: string): Promise<void> {
    const select = this.field<HTMLSelectElement>(label);
    this.withText<HTMLOptionElement>('option', text, select).selected = true;
    select.dispatchEvent(new Event('input', { bubbles: true }));
    select.dispatchEvent(new Event('change', { bubbles: true }));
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
