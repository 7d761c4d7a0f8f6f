//! The time and memory of whole processes, on Linux.

use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, io, thread};

/// A command line and the exit code that it must give.
pub struct Job(Vec<String>, i32);

pub fn job(program: &str, words: &[&str], exit: i32) -> Job {
    Job([program].iter().chain(words).map(|word| word.to_string()).collect(), exit)
}

pub fn tool(words: &[&str], exit: i32) -> Job {
    job(env!("CARGO_BIN_EXE_assignval"), words, exit)
}

pub struct Outcome {
    /// `None` if a signal ended the process.
    pub exit: Option<i32>,
    pub messages: String,
    /// Processor time, the kernel's included. Unlike wall time, it leaves out other programs' turns.
    pub milliseconds: f64,
}

impl Job {
    pub fn outcome(&self, wrapper: &[&str]) -> Outcome {
        let mut words = wrapper.iter().copied().chain(self.0.iter().map(String::as_str));
        let program = words.next().unwrap();
        let child =
            Command::new(program).args(words).stdout(Stdio::null()).stderr(Stdio::piped()).spawn();
        let mut child = child.unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
        let messages = io::read_to_string(child.stderr.take().unwrap()).unwrap();
        // A process that has ended keeps its statistics until it is waited for.
        let about = |name| fs::read_to_string(format!("/proc/{}/{name}", child.id())).unwrap();
        while !about("status").contains("State:\tZ") {
            thread::sleep(Duration::from_millis(1));
        }
        let nanoseconds: f64 = about("schedstat").split(' ').next().unwrap().parse().unwrap();
        Outcome { exit: child.wait().unwrap().code(), messages, milliseconds: nanoseconds / 1e6 }
    }

    pub fn run(&self, wrapper: &[&str]) -> Outcome {
        let outcome = self.outcome(wrapper);
        assert_eq!(outcome.exit, Some(self.1), "{:?}: {}", self.0, outcome.messages);
        outcome
    }

    /// Peak resident memory in MB, from GNU time.
    pub fn megabytes(&self) -> f64 {
        let messages = self.run(&["time", "--format=%M"]).messages;
        messages.lines().last().unwrap().parse::<f64>().unwrap() * 1024.0 / 1e6
    }
}

/// The least time of each job, in ms. They take turns, so that they meet the same load.
pub fn milliseconds(jobs: [&Job; 2], rounds: usize) -> [f64; 2] {
    let mut least = [f64::INFINITY; 2];
    for _ in 0..rounds {
        for (job, least) in jobs.iter().zip(&mut least) {
            *least = least.min(job.run(&[]).milliseconds);
        }
    }
    least
}
