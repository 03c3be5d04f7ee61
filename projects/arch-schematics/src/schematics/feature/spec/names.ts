import { everydaySymbols, librarySymbols } from '../../../code/library-symbols';
import { camel, constant, kebab, NamePool, pascal, plural, sentence } from '../../../naming';
import { type Method, methods, operationKind, useCaseName } from '../../../spec/operation-kinds';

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
  /** `orderItemLookup`: the function that makes its lookup, and a ViewModel's member for that. */
  readonly lookup: string;
  /** `OrderItemQuery`. This and the next three are otherwise where the library has such a name. */
  readonly Query: string;
  /** `orderItemPath` */
  readonly path: string;
  /** `orderItemMapping` */
  readonly mapping: string;
  /** `firstOrderItem` */
  readonly first: string;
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
  `agreed appStatus ask baseUrl body call candidate changed changes control create created current cursor draft edit editing
  empty end entry events failed failure fb form found host http id idempotencyKey index items key latest link list matches nextId option page
  params parent previous problems records reply repository request result retry route router row rows save saved
  server update url value vm wanted whole parentParams enumLabels enumValues displayedColumns`.split(
    /\s+/,
  );

/** What a ViewModel has already, or what is called on it if it has it. */
const viewModelMembers =
  `canLeave ngOnDestroy onDispose onInit onPause onReady onResume onStart onStop
  onTransitionEnd hasOwnProperty toLocaleString toString valueOf`.split(/\s+/);

/** The classes and types that the kits have a feature import. */
const kitTypes = `IonBackButton IonButton IonButtons IonContent IonHeader IonRouterLink
  IonRouterLinkWithHref IonTitle IonToolbar IonicModule ListPaginator ListPaginatorComponent
  MatButtonModule MatCheckboxModule MatFormFieldModule MatInputModule MatSelectModule MatSortModule
  MatTableModule NavController PageDriver RecordPicker RecordPickerComponent SortDirection
  TrackByFunction ValueRows ValueRowsComponent`.split(/\s+/);

const classSuffixes =
  `Changes Creation DetailPage DetailViewModel Draft Form FormPage FormValue FormViewModel HomePage Key
  ListPage ListViewModel Parent Query Repository Update`.split(/\s+/);

/** The names, and the pool from which any further type of the feature must take its own. `members` are further ones that its ViewModels have. */
export function nameFeature(
  name: string,
  members: readonly string[] = [],
): { names: Names; types: NamePool } {
  const Stem = pascal(name);
  const stem = camel(name);
  const types = new NamePool([
    ...[...methods, 'find'].map((method) => useCaseName(method, Stem)),
    ...classSuffixes.map((suffix) => `${Stem}${suffix}`),
    ...kitTypes,
  ]);
  const variables = new NamePool([
    ...templateNames,
    ...viewModelMembers,
    ...methods.flatMap(commandOf),
    ...members,
    ...everydaySymbols.keys(),
  ]);
  const names = {
    kebab: kebab(name),
    Stem,
    stem,
    STEM: constant(name),
    Entity: types.claim(Stem, 'Entity'),
    one: variables.claim(stem, 'Item'),
    many: variables.claim(camel(plural(name)), 'List'),
    lookup: `${stem}Lookup`,
    Query: unlessImported(`${Stem}Query`, `${Stem}PageQuery`),
    path: unlessImported(`${stem}Path`, `${stem}DetailPath`),
    mapping: unlessImported(`${stem}Mapping`, `${stem}RecordMapping`),
    first: unlessImported(`first${Stem}`, `first${Stem}Sample`),
    label: sentence(name).toLowerCase(),
    Label: sentence(name),
    labels: plural(name),
    Labels: sentence(plural(name)),
  };
  return { names, types };
}

function unlessImported(usual: string, other: string): string {
  return librarySymbols.has(usual) ? other : usual;
}

function commandOf(method: Method): string[] {
  const operation = operationKind(method);
  return operation.kind === 'action' ? [operation.command] : [];
}
