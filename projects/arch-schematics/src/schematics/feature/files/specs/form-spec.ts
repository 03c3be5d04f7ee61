import { code, type Fragment, key, literal, member, paragraphs, quote } from '../../../../code';
import { kindOf } from '../../../../spec/field-types';
import type { Feature } from '../../model/feature';
import type { Mode } from '../../model/fields';
import { controlKind } from '../../model/inputs';
import { requiredWhen } from '../../model/rules';
import { inputsIn, inputsWithoutSample } from '../../model/valid-values';
import { entered, filler, sharesFiller, steps } from './form-steps';
import { expectUrl, failWith, firstPath, open, pageSpec, test } from './page-spec';

export function formSpec(feature: Feature): string {
  const { modes } = feature;
  const [mode] = modes;
  const canSave = inputsWithoutSample(feature).length === 0;
  const fillers = modes.map(
    (each) =>
      steps(feature, each) &&
      code`
      async function ${filler(feature, each)}(page: PageDriver): Promise<void> {
        ${steps(feature, each)}
      }
    `,
  );
  const cancel = code`
    ${openForm(feature, mode)}
    ${fillIn(feature, mode)}

    await page.click('Cancel');
    await page.click('Keep editing');

    ${expectUrl(feature, pathOf(feature, mode))}
  `;
  const spec = pageSpec(
    feature,
    'form',
    canSave && modes.map((each) => savingTest(feature, each)),
    requiredTest(feature),
    canSave && serverErrorTest(feature, mode),
    steps(feature, mode) && test('stays when the user declines to discard their input', cancel),
  );
  const used = canSave && !sharesFiller(feature) ? fillers : fillers.slice(0, 1);
  return paragraphs(used, spec);
}

function savingTest(feature: Feature, mode: Mode): string {
  const { names, fields } = feature;
  const creating = mode === 'onCreate';
  const saved = (name: string): string => member('saved', name, { optional: true });
  const plain = inputsIn(feature, mode).filter(
    ({ field, path }) =>
      path.length === 1 && !field.list && !field.writeOnly && !kindOf(field).conversion,
  );
  const edited = inputsIn(feature, mode).map(({ path }) => path[0]);
  const kept = creating
    ? []
    : fields.filter((field) => !field.writeOnly && !field.isVersion && !edited.includes(field));
  return test(
    creating
      ? `creates the ${names.label}`
      : `saves changes to the ${names.label}, and keeps the rest`,
    code`
      ${openForm(feature, mode)}

      ${fillIn(feature, mode)}
      await page.click('Save');

      ${plain.length + kept.length > 0 && `const saved = [...repository.records].${creating ? 'pop' : 'shift'}();`}
      expect(repository.records.length).toBe(${creating ? 3 : 2});
      ${plain.map(({ field }) => `expect(${saved(field.name)}).toBe(${literal(entered(feature, field, mode))});`)}
      ${kept.map(({ name }) => `expect(${saved(name)}).toEqual(${member(names.first, name)});`)}
      ${creating ? "expect(page.url.endsWith('/new')).toBe(false);" : expectUrl(feature, firstPath(feature))}
    `,
  );
}

function requiredTest(feature: Feature): Fragment {
  const [mode] = feature.modes;
  const input = inputsIn(feature, mode).find(
    (each) =>
      requiredWhen(feature, each) === 'always' &&
      !each.field.list &&
      ['text', 'number'].includes(controlKind(each.field)),
  );
  return (
    input &&
    test(
      'saves nothing while a required field is empty',
      code`
        ${openForm(feature, mode)}

        await page.fill(${quote(input.label)}, '');
        await page.click('Save');

        expect(page.messageOf(${quote(input.label)})).toContain('required');
        expect(repository.records).toEqual([${feature.names.first}, second${feature.names.Stem}]);
      `,
    )
  );
}

function serverErrorTest(feature: Feature, mode: Mode): string {
  const [{ path, label }] = inputsIn(feature, mode);
  const field = key(path.map(({ name }) => name).join('.'));
  return test(
    'shows what the server objects to at its field',
    code`
      const fieldErrors = { ${field}: ['It is taken.'] };
      ${failWith(mode === 'onCreate' ? 'create' : 'update', "new Failure('validation', 'Not saved.', { fieldErrors })")}
      ${openForm(feature, mode)}

      ${fillIn(feature, mode)}
      await page.click('Save');

      expect(page.messageOf(${quote(label)})).toContain('It is taken.');
    `,
  );
}

function fillIn(feature: Feature, mode: Mode): Fragment {
  return steps(feature, mode) && `await ${filler(feature, mode)}(page);`;
}

function pathOf(feature: Feature, mode: Mode): string {
  return mode === 'onCreate' ? '/new' : `${firstPath(feature)}/edit`;
}

function openForm(feature: Feature, mode: Mode): string {
  return open(feature, pathOf(feature, mode));
}
