/** The base64 starts with the file's signature, so that no other kind of file passes under these names. */
const IMAGE_DATA = /^data:image\/(?:png;base64,iVBORw0KGg|jpeg;base64,\/9j\/)[A-Za-z0-9+/]*={0,2}$/;

/** Whether this is a whole PNG or JPEG in a data: URL. Showing one fetches nothing. */
export const isImageData = (data: string): boolean => IMAGE_DATA.test(data);
