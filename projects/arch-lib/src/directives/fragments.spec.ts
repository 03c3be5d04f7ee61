import { ChangeDetectionStrategy, Component, type Signal, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ArchBuilder, ArchSelector } from 'arch-lib';
import { textOf } from '../../test/app';

describe.each([ChangeDetectionStrategy.OnPush, ChangeDetectionStrategy.Eager])(
  'in a host with strategy %i',
  (strategy) => {
    async function render(fragments: string) {
      const template = `{{ checked('host') }} ${fragments}`;
      @Component({
        selector: 'app-host',
        template,
        imports: [ArchBuilder, ArchSelector],
        changeDetection: strategy,
      })
      class Host {
        readonly user = signal({ name: 'Ada', age: 1 });
        readonly count = signal(0);
        readonly unit = signal('kg');
        readonly source = signal<Signal<number>>(this.count);
        readonly checks: string[] = [];
        plain = 'a';
        readonly nameOf = ({ name }: { name: string }) => name;
        readonly isEven = (value: number) => value % 2 === 0;
        readonly sameWord = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
        checked(part: string) {
          this.checks.push(part);
          return '';
        }
      }
      // At the root, Angular itself checks a host that is not OnPush on every pass.
      @Component({
        template: '<app-host />',
        imports: [Host],
        changeDetection: ChangeDetectionStrategy.OnPush,
      })
      class Root {}
      const fixture = TestBed.createComponent(Root);
      await fixture.whenStable();
      const host: Host = fixture.debugElement.children[0].componentInstance;
      const after = async (change: () => void) => {
        host.checks.length = 0;
        change();
        await fixture.whenStable();
        return textOf(fixture.nativeElement);
      };
      return { host, after, element: fixture.nativeElement as HTMLElement };
    }

    it('*archBuilder renders the value and the previous one', async () => {
      const { host, after, element } = await render(
        `<p *archBuilder="count; let value; let previous = previous">{{ previous }}>{{ value }}</p>`,
      );
      const paragraph = element.querySelector('p');
      expect([textOf(element), await after(() => host.count.set(1))]).toEqual(['>0', '0>1']);
      expect(element.querySelector('p')).toBe(paragraph);
    });

    it('*archBuilder renders only the changes that when accepts, but any new source', async () => {
      const { host, after } = await render(
        `<p *archBuilder="source(); let value; when: isEven">{{ value }}</p>`,
      );
      expect([await after(() => host.count.set(1)), await after(() => host.count.set(2))]).toEqual([
        '0',
        '2',
      ]);
      expect(await after(() => host.source.set(signal(7)))).toBe('7');
    });

    it('*archBuilder takes an object of signals', async () => {
      const { host, after } = await render(
        `<p *archBuilder="{ count, unit, user }; let all">{{ all.count }} {{ all.unit }} {{ all.user.name }}</p>`,
      );
      expect(await after(() => host.unit.set('g'))).toBe('0 g Ada');
    });

    it('*archSelector renders only when its slice changes', async () => {
      const { host, after } = await render(
        `<p *archSelector="user; select: nameOf; let name; equal: sameWord">{{ checked('slice') }}{{ name }}</p>`,
      );
      expect(await after(() => host.user.set({ name: 'ADA', age: 2 }))).toBe('Ada');
      expect(host.checks).toEqual([]);
      expect(await after(() => host.user.set({ name: 'Bo', age: 2 }))).toBe('Bo');
    });

    it("refreshes neither the host's template nor other fragments", async () => {
      const { host, after } = await render(`
      <p *archBuilder="count; let value">{{ checked('builder') }}{{ value }}</p>
      <p *archSelector="user; select: nameOf; let name">{{ checked('selector') }}{{ name }}</p>`);
      expect(await after(() => host.count.set(1))).toBe('1Ada');
      expect(new Set(host.checks)).toEqual(new Set(['builder']));
      expect(await after(() => host.user.set({ name: 'Bo', age: 1 }))).toBe('1Bo');
      expect(new Set(host.checks)).toEqual(new Set(['selector']));
    });

    it('still follows whatever else the fragment reads, before and after its own refresh', async () => {
      const { host, after, element } = await render(
        `<button *archBuilder="count; let value" (click)="plain = 'b'">{{ value }} {{ value > 0 ? unit() : '' }} {{ plain }}</button>`,
      );
      expect(await after(() => host.count.set(1))).toBe('1 kg a');
      expect(await after(() => host.unit.set('g'))).toBe('1 g a');
      expect(await after(() => host.count.set(2))).toBe('2 g a');
      expect(await after(() => host.unit.set('t'))).toBe('2 t a');
      expect(await after(() => element.querySelector('button')?.click())).toBe('2 t b');
    });

    it('explains a signal that was called', async () => {
      await expect(render(`<p *archBuilder="count()"></p>`)).rejects.toThrow(/without calling it/);
    });
  },
);
