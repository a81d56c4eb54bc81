export default {
  setupFilesAfterEnv: ['mockwright/jest/setup'],
};
