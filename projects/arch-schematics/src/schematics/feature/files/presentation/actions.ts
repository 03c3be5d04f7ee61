import { code, type Fragment, paragraphs, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import { takesRecord } from '../../model/lock';
import { type Operation, operationsOf } from '../../model/operations';
import { text } from '../../model/text';
import { uiOf } from '../kits';

// What each action adds to the page of a record.

type Action = Operation<'action'>;

/** The actions after which the record is gone, and its page is left. */
export function removals(feature: Feature): Action[] {
  return operationsOf(feature, 'action').filter(({ removes }) => removes);
}

/** The ViewModel's method that asks, and then acts: `deleteOrder`. */
export function actionMethod({ names }: Feature, { method }: Action): string {
  return `${method}${names.Stem}`;
}

/** The ViewModel's private members that all actions share. */
export function actionServices(feature: Feature): Fragment {
  return (
    operationsOf(feature, 'action').length > 0 &&
    code`
      private readonly appStatus = inject(AppStatus);
      private readonly ask = confirmation();
    `
  );
}

export function actionMembers(feature: Feature): string {
  const actions = operationsOf(feature, 'action');
  const events = removals(feature).map(({ done }) => quote(done));
  const commands = code`
    ${events.length > 0 && `readonly events = uiEvents<${events.join(' | ')}>();`}
    ${actions.map((action) => command(feature, action))}
  `;
  return paragraphs(
    commands,
    actions.map((action) => method(feature, action)),
  );
}

function command({ names, specName }: Feature, action: Action): string {
  const { command: name, useCase, removes, done } = action;
  if (!removes) return `readonly ${name} = command(inject(${useCase}), { concurrency: 'drop' });`;
  return code`
    readonly ${name} = deleteCommand(${quote(specName)}, inject(${useCase}), {
      ${names.label !== specName && `label: ${text(names.label).code},`}
      onSuccess: () => {
        this.events.emit(${quote(done)});
      },
    });
  `;
}

function message(
  { recordKey }: Feature,
  { command: name, removes }: Action,
  warning: string,
): string {
  const { code: given } = text(warning);
  return removes ? `this.${name}.warning(this.${recordKey.name}(), ${given})` : given;
}

function method(feature: Feature, action: Action): string {
  const { button, question, warning, success } = action.texts(feature.names);
  const { one } = feature.names;
  const isLocked = takesRecord(feature, action);
  const input = isLocked ? one : `this.${feature.recordKey.name}()`;
  return code`
    async ${actionMethod(feature, action)}(): Promise<void> {
      ${isLocked && `// As the user sees it now, since it may be refreshed behind the question.\nconst ${one} = this.${one}.value();`}
      const agreed = await this.ask({
        title: ${text(question).code},
        message: ${message(feature, action, warning)},
        accept: ${text(button).code},
        ${action.removes && 'danger: true,'}
      });
      // Unlike a callback, this goes on after the page has gone.
      if (agreed && ${isLocked && `${one} && `}(await this.${action.command}.run(${input})).ok) {
        this.appStatus.success(${text(success).code});
      }
    }
  `;
}

export function actionStatus({ names }: Feature, action: Action): string {
  const busy = text(action.texts(names).busy);
  return `<span role="status">{{ vm.${action.command}.isLoading() ? ${busy.expression} : '' }}</span>`;
}

export function actionButton(feature: Feature, action: Action): string {
  const { content } = text(action.texts(feature.names).button);
  const click = `(click)="vm.${actionMethod(feature, action)}()"`;
  return uiOf(feature).button(content, `type="button" ${click}`);
}

export function actionFailure(feature: Feature, action: Action): string {
  return code`
    @if (vm.${action.command}.failure(); as failure) {
      <p class="${uiOf(feature).classes.problem}" role="alert">{{ failure.message }}</p>
    }
  `;
}
