import {
  Compiler,
  inject,
  isStandalone,
  NgModule,
  RendererFactory2,
  type Type,
} from '@angular/core';

/**
 * TestBed overrides the providers of only the components that its module imports. This shows it
 * each other one, such as a routed page, just before Angular makes it.
 */
export function adoptComponents(): void {
  const compiler = inject(Compiler);
  const factory = inject(RendererFactory2);
  const createRenderer = factory.createRenderer.bind(factory);
  const adopted = new Set<Type<unknown>>();

  factory.createRenderer = (host: unknown, definition) => {
    const type = (definition as { type?: Type<unknown> } | null)?.type;
    // With a host, it is in a template, and came with the imports of that template's component.
    if (!host && type && !adopted.has(type) && isStandalone(type)) {
      adopted.add(type);
      compiler.compileModuleSync(NgModule({ imports: [type] })(class {}) as Type<unknown>);
    }
    return createRenderer(host, definition);
  };
}
