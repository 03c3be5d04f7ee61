import { SchematicsException } from '@angular-devkit/schematics';
import { suggest } from '../../../options';
import type { FeatureSpec } from '../../../spec/feature-spec';
import type { FieldSpec } from '../../../spec/field-schema';

export interface FieldFlags {
  readonly fields?: readonly FieldSpec[];
  readonly addFields?: readonly FieldSpec[];
  readonly removeFields?: readonly string[];
}

export function fieldsOf({ fields }: FeatureSpec): FieldSpec[] {
  return fields ?? [{ name: 'name', type: 'string' }];
}

/** The spec with the fields that the flags ask for. None goes unless `--remove-fields` names it. */
export function changeFields(
  spec: FeatureSpec,
  applied: FeatureSpec,
  flags: FieldFlags,
): FeatureSpec {
  const { fields: whole, addFields = [], removeFields = [] } = flags;
  if (!whole && addFields.length + removeFields.length === 0) return spec;
  const present = fieldsOf(spec);
  const names = present.map(({ name }) => name);
  // One that was taken out of feature.json already is no mistake.
  const known = [...new Set([...names, ...fieldsOf(applied).map(({ name }) => name)])];
  for (const name of removeFields) {
    if (!known.includes(name)) {
      throw new SchematicsException(
        `--remove-fields: There is no field "${name}". ${suggest(name, names)}`,
      );
    }
    if ([...(whole ?? []), ...addFields].some((field) => field.name === name)) {
      throw new SchematicsException(`--remove-fields: "${name}" is also among the fields to have.`);
    }
  }

  // A parent comes from the route, and was not in --fields when the feature was generated either.
  const listed = whole && [
    ...whole,
    ...present.filter((field) => field.fromRoute && !has(whole, field)),
  ];
  const lost = present.filter(
    (field) => listed && !has(listed, field) && !removeFields.includes(field.name),
  );
  if (lost.length > 0) {
    const list = lost.map(({ name }) => name).join(',');
    throw new SchematicsException(
      `--fields is the whole list, and leaves out ${list}. Nothing was written. ` +
        `To add a field, pass --add-fields instead. To remove these, add --remove-fields ${list}`,
    );
  }
  const redefined = (field: FieldSpec): FieldSpec =>
    redefine(
      present.find(({ name }) => name === field.name),
      field,
    );
  const kept = listed?.map(redefined) ?? present;
  const fields = [
    ...kept.map(
      (field) => addFields.map(redefined).find(({ name }) => name === field.name) ?? field,
    ),
    ...addFields.filter((field) => !has(kept, field)),
  ].filter(({ name }) => !removeFields.includes(name));
  return {
    ...spec,
    fields,
    ...(spec.endpoints && { endpoints: withoutFields(spec, removeFields) }),
  };
}

/** A flag cannot give a label or a rule, so those stay, the rules as long as the type does. */
function redefine(earlier: FieldSpec | undefined, given: FieldSpec): FieldSpec {
  if (!earlier) return given;
  const isAlike = earlier.type === given.type && !earlier.list === !given.list;
  const stays = ([key]: [string, unknown]): boolean =>
    isAlike
      ? key !== 'optional'
      : /^(label|(read|write|detail)Only|on[A-Z]|fromRoute|readFrom)/.test(key);
  return {
    ...{ name: given.name, type: given.type },
    ...Object.fromEntries(Object.entries(earlier).filter(stays)),
    ...given,
  };
}

/** The server is no longer asked to sort or filter by a field that has gone, or sent it in a PATCH. */
function withoutFields(
  { endpoints }: FeatureSpec,
  names: readonly string[],
): FeatureSpec['endpoints'] {
  const { filters, sort } = endpoints?.getList ?? {};
  const less = (byField: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(byField).filter(([name]) => !names.includes(name)));
  const sorted = sort?.fields && {
    ...sort,
    fields: Array.isArray(sort.fields)
      ? sort.fields.filter((name) => !names.includes(name))
      : less(sort.fields),
  };
  const getList = {
    ...endpoints?.getList,
    ...(filters && { filters: less(filters) }),
    ...(sorted && { sort: sorted }),
  };
  const { update } = endpoints ?? {};
  const always = update?.always?.filter((name) => !names.includes(name));
  return {
    ...endpoints,
    ...(endpoints?.getList && { getList }),
    ...(always && { update: { ...update, always } }),
  };
}

function has(fields: readonly FieldSpec[], field: FieldSpec): boolean {
  return fields.some(({ name }) => name === field.name);
}
