// The devkit's install task imports `ora`, an ES module that Jest cannot require. Specs run no tasks.
export {};
