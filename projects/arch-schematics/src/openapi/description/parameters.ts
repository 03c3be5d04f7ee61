import { suggest } from '../../options';
import type { Node } from './node';
import { Schema } from './schema';

export interface Parameter {
  /** As it is spelled in the URL. */
  readonly name: string;
  readonly required: boolean;
  readonly schema: Schema;
  readonly description: string;
  readonly default?: unknown;
  readonly example?: unknown;
  /** What joins the items of a list. Without it, the parameter is repeated. */
  readonly separator?: string;
}

const places = ['query', 'path', 'header', 'cookie', 'querystring', 'body', 'formData'];
const separators = new Map([
  ['form', ','],
  ['csv', ','],
  ['spaceDelimited', ' '],
  ['ssv', ' '],
  ['pipeDelimited', '|'],
  ['pipes', '|'],
  ['tsv', '\t'],
]);

/** The parameters in one part of a request. A later one replaces an earlier one of its name. */
export function readParameters(nodes: readonly Node[], place: string): Parameter[] {
  nodes.forEach(remarkOnPlace);
  const all = nodes
    // In 3.2, one "querystring" parameter may describe the whole query.
    .filter((node) => node.at('in').text?.replace('querystring', 'query') === place)
    .flatMap((node) =>
      place === 'query' ? spread(readParameter(node), node) : readParameter(node),
    );
  return [...new Map(all.map((parameter) => [parameter.name, parameter])).values()];
}

function remarkOnPlace(node: Node): void {
  const place = node.at('in').text ?? '';
  if (!places.includes(place))
    node
      .at('in')
      .remark(
        `"${place}" is no place for a parameter, so this one is left out. ${suggest(place, places)}`,
      );
  else if (!node.at('name').text?.trim()) node.remark('This parameter has no name.');
}

function readParameter(node: Node): Parameter {
  const media = node.at('content').entries()[0]?.[1].resolved();
  // In Swagger 2.0 a parameter is its own schema.
  const isSwagger = node.at('type').exists;
  const schema = new Schema(isSwagger ? node : (media ?? node).at('schema'));
  const named = node.at('examples').entries()[0]?.[1].resolved();
  const style = node.at('style').text ?? 'form';
  const isRepeated = node.at('explode').exists ? node.at('explode').isTrue : style === 'form';
  const joining = isSwagger ? (node.at('collectionFormat').text ?? 'csv') : isRepeated ? '' : style;
  return {
    name: node.at('name').text ?? '',
    required: node.at('required').isTrue,
    schema,
    description: node.at('description').text ?? describe(schema),
    default: schema.keyword('default'),
    example:
      node.at('example').value ??
      named?.at('value').value ??
      named?.at('dataValue').value ??
      node.at('x-example').value ??
      exampleOf(schema),
    separator: separators.get(joining),
  };
}

/** An object goes into the URL as a parameter for each property. */
function spread(parameter: Parameter, node: Node): Parameter[] {
  const { schema } = parameter;
  const isDeep = node.at('style').text === 'deepObject';
  const isOneValue = node.at('content').exists && node.at('in').text === 'query';
  if (!schema.propertyNames.length || isOneValue || (!isDeep && parameter.separator))
    return [parameter];
  const within = (whole: unknown, key: string): unknown => node.holding(whole).at(key).value;
  return schema.propertyNames.map((key) => {
    const property = schema.property(key) ?? new Schema();
    return {
      name: isDeep ? `${parameter.name}[${key}]` : key,
      required: parameter.required && schema.requires(key),
      schema: property,
      description: describe(property),
      default: within(parameter.default, key) ?? property.keyword('default'),
      example: within(parameter.example, key) ?? exampleOf(property),
    };
  });
}

function exampleOf(schema: Schema): unknown {
  const examples = schema.keyword('examples');
  return schema.keyword('example') ?? (Array.isArray(examples) ? examples[0] : undefined);
}

function describe(schema: Schema): string {
  const text = schema.keyword('description');
  return typeof text === 'string' ? text : '';
}
