//! The `assignval` command.

fn main() -> std::process::ExitCode {
    assignval::cli::run(std::env::args_os()).into()
}
