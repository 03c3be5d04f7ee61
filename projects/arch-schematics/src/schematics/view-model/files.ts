import { fileName } from '../../naming';
import type { Part } from '../../feature-parts/part';
import type { ViewModelPlan } from './model';
import { viewModelFile, viewModelSpec } from './templates';

export function viewModelFiles(part: Part, plan: ViewModelPlan): Record<string, string> {
  const file = fileName(part.conventions, part.name, 'view-model');
  return { [`${file}.ts`]: viewModelFile(plan), [`${file}.spec.ts`]: viewModelSpec(plan) };
}
