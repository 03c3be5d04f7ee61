import { SchematicsException } from '@angular-devkit/schematics';
import { suggest } from '../options';
import { type FieldSpec, presenceOf } from '../spec/field-schema';
import type { Chosen } from './choose';
import { printable } from './description';
import { plain } from './envelope';

/** The property that a path parameter stands for: `petId` is `petId`, or else `id`. */
export function propertyFor(
  parameter: string,
  resource: string,
  fields: readonly FieldSpec[],
): FieldSpec | undefined {
  const bare = plain(parameter).replace(plain(resource), '');
  return findFirst(fields, [plain(parameter), bare, plain(resource) + bare]);
}

/** The field that identifies the entity, and how requests carry it. */
export function findId(
  fields: readonly FieldSpec[],
  chosen: Chosen,
  resource: string,
  idName: string | undefined,
): FieldSpec {
  const parameter = [chosen.get, chosen.update, chosen.delete].find(
    (each) => each?.idParameter,
  )?.idParameter;
  const usual = ['id', `${plain(resource)}id`, 'uuid', 'guid'];
  const found =
    idName === undefined
      ? ((parameter ? propertyFor(parameter, resource, fields) : undefined) ??
        findFirst(fields, usual))
      : fields.find(({ name }) => name === idName);
  // An API that only takes entities in need not say how it tells them apart.
  if (!found && Object.keys(chosen).join() === 'create')
    return { name: idName ?? 'id', type: 'string' };
  if (!found) {
    const cause =
      idName === undefined ? 'No property looks like the id.' : `There is no property "${idName}".`;
    const choices = suggest(
      idName ?? parameter ?? 'id',
      fields.map(({ name }) => name),
    );
    throw new SchematicsException(printable(`${cause} Name the id with --id-name. ${choices}`));
  }

  const onCreate = found.onCreate ?? presenceOf(found);
  // An id that a request may leave out is the server's to give. A user name, say, never is.
  const isEntered =
    onCreate === 'required' || (onCreate !== 'omitted' && !usual.includes(plain(found.name)));
  const isNumber =
    ['number', 'integer'].includes(found.type) || typeof found.values?.[0] === 'number';
  return {
    ...(['string', 'number', 'integer'].includes(found.type)
      ? found
      : { name: found.name, type: isNumber ? 'number' : 'string' }),
    optional: undefined,
    nullable: undefined,
    detailOnly: undefined,
    onCreate: chosen.create && isEntered ? 'required' : undefined,
    onUpdate:
      chosen.update && !found.readOnly && found.onUpdate === 'omitted' ? 'omitted' : undefined,
  };
}

function findFirst(fields: readonly FieldSpec[], names: readonly string[]): FieldSpec | undefined {
  return names.map((wanted) => fields.find(({ name }) => plain(name) === wanted)).find(Boolean);
}
