export { StackPage as default } from './pages';
