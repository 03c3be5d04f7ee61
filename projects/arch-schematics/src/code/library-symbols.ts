const modules: Record<string, string> = {
  '@angular/common': 'DatePipe DecimalPipe JsonPipe formatDate isPlatformServer',
  '@angular/common/http': 'HttpClient provideHttpClient',
  '@angular/common/http/testing': 'HttpTestingController provideHttpClientTesting',
  '@angular/core': `ChangeDetectionStrategy Component ElementRef Injectable InjectionToken Injector
    PLATFORM_ID Provider afterNextRender computed inject input linkedSignal signal`,
  '@angular/core/testing': 'TestBed',
  '@angular/forms': `AbstractControl FormArray FormBuilder FormControl FormGroup ReactiveFormsModule
    ValidationErrors ValidatorFn Validators`,
  '@angular/forms/signals': 'FieldTree FormField',
  '@angular/router': 'ActivatedRoute Router RouterLink Routes UrlTree provideRouter',
  '@angular/router/testing': 'RouterTestingHarness',
  'arch-lib': `AppStatus ArchAsync BackgroundUseCase EditInput Failure Page PageRequest Result RunContext
    StreamUseCase SyncUseCase UseCase ViewModel command defineScope liveData liveState pager
    pauseWhileOpen provideArch provideViewModel query uiEvents withGlobalFailure withTransfer
    SharedScopes createScope provideScope saveEdit unwrap`,
  'arch-lib/cache': 'DataCache ReadUseCase Topics WriteUseCase',
  'arch-lib/forms': `ArchChoices ArchConflict ArchField ArchIncludingPipe ArchNumber
    ArchPicker ArchProblems ArchRows ArchSubmit RowArray
    absoluteUrl decimal greaterThan lessThan requiredChoice requiredIf requiredText rowArray
    submission uuid wholeName wholeNumber`,
  'arch-lib/http': `apiClient apiMapping definedParams embedRecords ifMatch patchBody versionOf
    whenChanged withETag`,
  'arch-lib/list': `ArchFilter ArchLabelPipe ArchListProgress ArchPaginator ArchRef ArchRelated ArchSearch ArchSort
    ListQuery Lookup listState localPages lookup provideRelated queryRecords serverPages
    ArchCount ArchDatePipe ArchDecimalPipe ArchItemsPipe ArchShortPipe ReferringRecords deleteCommand
    parentCheck provideReferrers`,
  'arch-lib/reducer': 'ReducerDefinition',
  'arch-lib/router': 'routeParam routePath scopedRoute',
  'arch-lib/signal-forms': 'ArchNullable ArchOptions signalSubmission validateWith',
  'arch-lib/testing': 'fakeUseCase flush replaceProvider testReducer testViewModel',
  'arch-lib/ui': 'ArchLoadState ArchPagedList ConfirmationDialog confirmation',
  'arch-lib/worker': 'serveUseCase',
  rxjs: `BehaviorSubject EMPTY Observable defer expand firstValueFrom map of repeat switchMap take
    takeLast throwError`,
};

const everydayModules: Record<string, string> = {
  '@angular/core': 'Service',
  '@angular/forms/signals':
    'applyEach disabled email form max maxLength min minLength pattern required',
};

/** The module of each library symbol that generated code may use without importing it itself. */
export const librarySymbols = bySymbol(modules);

/** The same for everyday words. They are not reserved, so a template that uses one avoids a clash. */
export const everydaySymbols = bySymbol(everydayModules);

export function bySymbol(table: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(table).flatMap(([from, names]) =>
      names.split(/\s+/).map((name): [string, string] => [name, from]),
    ),
  );
}
