package System;

# Programs and files, for the other modules of the build.

use strict;
use warnings;

use Config;
use Exporter   qw(import);
use File::Copy qw(copy);

our @EXPORT_OK = qw(attempt capture indented replace_file run_or_die slurp spew);

# Runs a program, with its arguments as they are. Returns whether it succeeded, and its standard output.
sub capture {
    my @command = @_;
    open my $pipe, '-|', @command or die "Cannot run $command[0]: $!\n";
    my $output = do { local $/ = undef; <$pipe> };
    return ( close($pipe), $output // q{} );
}

# The same, with its standard error in the output.
sub attempt { my @command = @_; return capture( $Config{sh}, '-c', 'exec "$@" 2>&1 </dev/null', 'sh', @command ) }

# Returns all that a program prints. If it fails, dies with the program's own words.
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

# Makes a new file, so a program that has the old one mapped keeps running.
sub replace_file {
    my ( $from, $to ) = @_;
    unlink $to;
    copy( $from, $to ) or die "Cannot copy $from to $to: $!\n";
    return;
}

1;
