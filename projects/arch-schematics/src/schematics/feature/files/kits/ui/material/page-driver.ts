import { code } from '../../../../../../code';
import { driverClass } from '../page-driver';

const choosing = code`
  /** Chooses the option with this text in a select. */
  async choose(label: string, text: string): Promise<void> {
    await this.pick(label, text);
    // A select of several options stays open.
    document.querySelector<HTMLElement>('.cdk-overlay-backdrop')?.click();
    await this.settle();
  }

  /** Chooses the record with this name in a picker. */
  async pick(label: string, name: string): Promise<void> {
    this.field(label).click();
    await this.settle();
    this.withText('mat-option', name, document.body).click();
    await this.settle();
  }
`;

export const pageDriver = driverClass(
  choosing,
  '{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }',
);
