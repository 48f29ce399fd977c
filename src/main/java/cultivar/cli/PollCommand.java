package cultivar.cli;

import picocli.CommandLine.Command;

@Command(name = "poll")
final class PollCommand {}
