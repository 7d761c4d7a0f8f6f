//! The time and memory of whole processes.

use std::process::{Command, Stdio};
use std::time::Instant;

/// A command line and the exit code that it must give.
pub struct Job(Vec<String>, i32);

pub fn job(program: &str, words: &[&str], exit: i32) -> Job {
    Job([program].iter().chain(words).map(|word| word.to_string()).collect(), exit)
}

pub fn tool(words: &[&str], exit: i32) -> Job {
    job(env!("CARGO_BIN_EXE_assignval"), words, exit)
}

impl Job {
    /// The exit code, unless a signal ended the process, and the messages.
    pub fn outcome(&self, wrapper: &[&str]) -> (Option<i32>, String) {
        let mut words = wrapper.iter().copied().chain(self.0.iter().map(String::as_str));
        let program = words.next().unwrap();
        let output = Command::new(program).args(words).stdout(Stdio::null()).output();
        let output = output.unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
        (output.status.code(), String::from_utf8_lossy(&output.stderr).into_owned())
    }

    /// The messages.
    pub fn run(&self, wrapper: &[&str]) -> String {
        let (exit, messages) = self.outcome(wrapper);
        assert_eq!(exit, Some(self.1), "{:?}: {messages}", self.0);
        messages
    }

    /// Peak resident memory in MB, from GNU time.
    pub fn megabytes(&self) -> f64 {
        let messages = self.run(&["time", "--format=%M"]);
        messages.lines().last().unwrap().parse::<f64>().unwrap() * 1024.0 / 1e6
    }
}

/// The least wall time of each job, in ms. They take turns, so that they meet the same load.
pub fn milliseconds(jobs: [&Job; 2], rounds: usize) -> [f64; 2] {
    let mut least = [f64::INFINITY; 2];
    for _ in 0..rounds {
        for (job, least) in jobs.iter().zip(&mut least) {
            let start = Instant::now();
            job.run(&[]);
            *least = least.min(start.elapsed().as_secs_f64() * 1e3);
        }
    }
    least
}
