import { everydaySymbols } from '../../../code/library-symbols';
import { camel, constant, kebab, NamePool, pascal, plural, sentence } from '../../../naming';
import { methods, useCaseName } from '../../../spec/operation-kinds';

/** Every spelling of a feature's name. The examples are for `order-item`. */
export interface Names {
  /** `order-item` */
  readonly kebab: string;
  /** `OrderItem`, from which class names are made. */
  readonly Stem: string;
  /** `orderItem`, from which the names of functions and constants are made. */
  readonly stem: string;
  /** `ORDER_ITEM` */
  readonly STEM: string;
  /** The entity's type: `OrderItem`, but `EventEntity` for `event`. */
  readonly Entity: string;
  /** A variable that holds one: `orderItem`, but `classItem` for `class`. */
  readonly one: string;
  /** A variable that holds several: `orderItems`, but `newsList` for `news`. */
  readonly many: string;
  /** `order item` */
  readonly label: string;
  /** `Order item` */
  readonly Label: string;
  /** `order items` */
  readonly labels: string;
  /** `Order items` */
  readonly Labels: string;
}

/** The variables and members that the templates declare beside the entity's own. */
const templateNames =
  `appStatus ask baseUrl body call candidate changed changes control create created current cursor draft edit editing
  empty end entry events failed failure fb form found host http id index items key link list matches nextId option page
  params parent previous problems records remove reply repository request result retry route router row rows save saved
  server update url value vm wanted`.split(/\s+/);

const classSuffixes =
  `Changes DetailPage DetailViewModel Draft Form FormPage FormValue FormViewModel HomePage Key
  ListPage ListViewModel Parent Query Repository Update`.split(/\s+/);

/** The names, and the pool from which any further type of the feature must take its own. */
export function nameFeature(name: string): { names: Names; types: NamePool } {
  const Stem = pascal(name);
  const types = new NamePool([
    ...[...methods, 'find'].map((method) => useCaseName(method, Stem)),
    ...classSuffixes.map((suffix) => `${Stem}${suffix}`),
  ]);
  const variables = new NamePool([...templateNames, ...everydaySymbols.keys()]);
  const names = {
    kebab: kebab(name),
    Stem,
    stem: camel(name),
    STEM: constant(name),
    Entity: types.claim(Stem, 'Entity'),
    one: variables.claim(camel(name), 'Item'),
    many: variables.claim(camel(plural(name)), 'List'),
    label: sentence(name).toLowerCase(),
    Label: sentence(name),
    labels: plural(name),
    Labels: sentence(plural(name)),
  };
  return { names, types };
}
