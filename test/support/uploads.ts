/** The form that the routes under /files take. */
export function uploadOf(content, choices = {}, name = 'upload.csv') {
  const form = new FormData();
  form.set('file', new File([content], name));
  form.set('choices', JSON.stringify(choices));
  return form;
}
