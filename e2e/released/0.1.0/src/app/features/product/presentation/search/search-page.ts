import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { SearchViewModel } from './search-view-model';

@Component({
  selector: 'app-search-page',
  imports: [ArchAsync, RouterLink],
  templateUrl: './search-page.html',
  styleUrl: '../product-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SearchPage {
  protected readonly vm = inject(SearchViewModel);
}
