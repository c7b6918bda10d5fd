// Walks the syntax tree of a small program, which adds up the lengths of Collatz sequences.
use Expression::*;
use Operator::*;

#[derive(Clone, Copy)]
enum Operator {
    Add,
    Multiply,
    Divide,
    Remainder,
    Less,
}

enum Expression {
    Number(i64),
    Variable(usize),
    Binary(Operator, Box<Expression>, Box<Expression>),
    Assignment(usize, Box<Expression>),
    Branch(Box<Expression>, Box<Expression>, Box<Expression>),
    Loop(Box<Expression>, Box<Expression>),
    Block(Box<[Expression]>),
    Call(usize, Box<Expression>),
}

// A function's variables are a frame of `slots`, and its argument is the first of them.
struct Machine<'a> {
    functions: &'a [Expression],
    slots: Vec<i64>,
}

const FRAME_SIZE: usize = 4;

fn apply(op: Operator, a: i64, b: i64) -> i64 {
    match op {
        Add => a + b,
        Multiply => a * b,
        Divide => a / b,
        Remainder => a % b,
        Less => (a < b) as i64,
    }
}

impl Machine<'_> {
    fn evaluate(&mut self, e: &Expression, frame: usize) -> i64 {
        match e {
            Number(value) => *value,
            Variable(slot) => self.slots[frame + slot],
            Binary(op, left, right) => {
                apply(*op, self.evaluate(left, frame), self.evaluate(right, frame))
            }
            Assignment(slot, value) => {
                let value = self.evaluate(value, frame);
                self.slots[frame + slot] = value;
                value
            }
            Branch(condition, then, otherwise) => {
                if self.evaluate(condition, frame) != 0 {
                    self.evaluate(then, frame)
                } else {
                    self.evaluate(otherwise, frame)
                }
            }
            Loop(condition, body) => {
                while self.evaluate(condition, frame) != 0 {
                    self.evaluate(body, frame);
                }
                0
            }
            Block(steps) => steps.iter().fold(0, |_, step| self.evaluate(step, frame)),
            Call(function, argument) => {
                self.slots[frame + FRAME_SIZE] = self.evaluate(argument, frame);
                self.evaluate(&self.functions[*function], frame + FRAME_SIZE)
            }
        }
    }
}

fn set(slot: usize, value: Expression) -> Expression {
    Assignment(slot, value.into())
}

fn combine(op: Operator, left: Expression, right: Expression) -> Expression {
    Binary(op, left.into(), right.into())
}

fn increase(slot: usize, amount: Expression) -> Expression {
    set(slot, combine(Add, Variable(slot), amount))
}

// Adds up `step` in slot 1 while `condition` holds, and gives the sum.
fn accumulate(condition: Expression, step: Expression, advance: Expression) -> Expression {
    let body = Block([increase(1, step), advance].into());
    Block([set(1, Number(0)), Loop(condition.into(), body.into()), Variable(1)].into())
}

// Function 0 gives the number after its argument in a sequence.
fn successor() -> Expression {
    Branch(
        combine(Remainder, Variable(0), Number(2)).into(),
        combine(Add, combine(Multiply, Variable(0), Number(3)), Number(1)).into(),
        combine(Divide, Variable(0), Number(2)).into(),
    )
}

// Function 1 counts the steps from its argument down to 1.
fn sequence_length() -> Expression {
    let advance = set(0, Call(0, Variable(0).into()));
    accumulate(combine(Less, Number(1), Variable(0)), Number(1), advance)
}

// Function 2 adds up the lengths for each start from its argument down.
fn total_length() -> Expression {
    accumulate(Variable(0), Call(1, Variable(0).into()), increase(0, Number(-1)))
}

fn main() {
    let limit = std::env::args().nth(1).map_or(100_000, |word| word.parse().unwrap());
    let functions = [successor(), sequence_length(), total_length()];
    let mut machine = Machine { functions: &functions, slots: vec![0; 4 * FRAME_SIZE] };
    println!("{} steps", machine.evaluate(&Call(2, Number(limit).into()), 0));
}
