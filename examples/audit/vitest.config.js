// This suite knows nothing of Mockwright.
export default {};
