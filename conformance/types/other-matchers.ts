// The harness compiles this after Mockwright, jest-dom and a project's own matcher, in each order.
import { expect } from './expect';

declare const send: (to: string) => void;

expect(document.body).toBeInTheDocument();
expect(document.body).not.toHaveClass('hidden');
expect(1).toBeOdd();
expect(1).toMatchSnapshot();
expect(send).toHaveBeenCalledOnceWith('ada');
expect(send).not.toHaveBeenCalledAtLeast(2);
void expect(Promise.resolve(send)).resolves.toHaveBeenCalledAtMost(1);

// @ts-expect-error jest-dom's matchers keep their parameters
expect(document.body).toHaveAttribute(1);
// @ts-expect-error and so do ours
expect(send).toHaveBeenCalledOnceWith(1);
// @ts-expect-error no such matcher
expect(1).toBeEven();
