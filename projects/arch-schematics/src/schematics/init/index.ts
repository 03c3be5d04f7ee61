export { default } from '../ng-add';
