export { LanguageSetting } from './language-setting.tsx';
export { NoDepartment } from './no-department.tsx';
export { signOut } from './session.tsx';
export { type Department, useFollowDepartment, useViewer, type Viewer } from './viewer.ts';
