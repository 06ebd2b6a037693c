package System;

# Helpers that run programs and read and write files, for the other modules in inc/.

use strict;
use warnings;

use Config;
use Exporter   qw(import);
use File::Copy qw(copy);

our @EXPORT_OK = qw(attempt capture indented replace_file run_or_die slurp spew);

# Runs a program without shell expansion of its arguments. Returns whether it succeeded, and its standard output.
sub capture {
    my @command = @_;
    open my $pipe, '-|', @command or die "Cannot run $command[0]: $!\n";
    my $output = do { local $/ = undef; <$pipe> };
    return ( close($pipe), $output // q{} );
}

# Like capture, but merges standard error into the output, and redirects standard input from /dev/null.
sub attempt { my @command = @_; return capture( $Config{sh}, '-c', 'exec "$@" 2>&1 </dev/null', 'sh', @command ) }

# Returns a program's standard output and standard error. If the program fails, dies with that output in the message.
sub run_or_die {
    my @command = @_;
    my ( $succeeded, $output ) = attempt(@command);
    die "'$command[0]' failed:\n\n" . indented($output) . "\n" if !$succeeded;
    return $output;
}

sub indented {
    my ($text) = @_;
    return join q{}, map { "    $_\n" } split /\n/, $text;
}

sub slurp {
    my ($path) = @_;
    open my $file, '<', $path or die "Cannot read $path: $!\n";
    my $text = do { local $/ = undef; <$file> };
    close $file or die "Cannot read $path: $!\n";
    return $text;
}

sub spew {
    my ( $path, $text ) = @_;
    open my $file, '>', $path or die "Cannot write $path: $!\n";
    print {$file} $text;
    close $file or die "Cannot write $path: $!\n";
    return;
}

# Copies a file. Unlinking the destination first lets a program that has the old file mapped keep running.
sub replace_file {
    my ( $from, $to ) = @_;
    unlink $to;
    copy( $from, $to ) or die "Cannot copy $from to $to: $!\n";
    return;
}

1;
