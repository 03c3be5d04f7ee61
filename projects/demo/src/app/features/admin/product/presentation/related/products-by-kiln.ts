import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync, query } from 'arch-lib';
import { ArchCount, ArchShortPipe, queryRecords } from 'arch-lib/list';
import { GetProductList } from '../../domain/get-product-list';
import { productListPath, productPath } from '../../product-path';

@Component({
  selector: 'app-products-by-kiln',
  imports: [ArchAsync, ArchCount, ArchShortPipe, RouterLink],
  templateUrl: './products-by-kiln.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProductsByKiln {
  /** The id of the kiln whose page shows this. */
  readonly key = input.required<number>();

  protected readonly products = query(inject(GetProductList));
  protected readonly matches = computed(() =>
    queryRecords(this.products.value() ?? [], { where: { kilnId: this.key() } }),
  );
  protected readonly rows = computed(() =>
    this.matches()
      .slice(0, 10)
      .map((product) => ({ product, link: productPath.link({ productId: product.id }) })),
  );
  protected readonly listLink = computed(() =>
    productListPath.link({}, { query: { kilnId: this.key() } }),
  );
}
