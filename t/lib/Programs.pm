package Programs;

# Writes programs and runs them, for t/ and xt/ alike.

use strict;
use warnings;

use Config;
use Exporter qw(import);
use File::Spec;
use Files qw(scratch_file scratch_path write_file);

our @EXPORT_OK = qw(our_perl output_of perl_command perl_program program run start);

# These are full paths, as a test may change its directory, and Apple's Perl loads no extension by a relative one.
my @INCLUDES = map { '-I' . File::Spec->rel2abs($_) } grep { !ref } @INC;

# Returns the command for a Perl that finds the modules that this one does.
sub our_perl { return $^X, @INCLUDES }

sub _shell_quoted {
    my ($word) = @_;
    $word =~ s/'/'\\''/g;
    return "'$word'";
}

# Returns a shell command that runs this Perl code. A system need have no other program than /bin/sh at a known path.
sub perl_command {
    my ($code) = @_;
    return _shell_quoted($^X) . q{ } . scratch_file($code);
}

# Writes a shell script, and returns its directory. Shells differ, so t/ uses perl_program instead.
sub program {
    my ( $name, $commands, $directory ) = @_;
    $directory //= scratch_path();
    chmod 0755, write_file( "$directory/$name", "#!/bin/sh\n$commands\n" );
    return $directory;
}

# Writes a Perl script, and returns its directory. The shell only execs Perl, whose path may be too long for a #! line
# or contain a space. The script restores the library path, which Perl may need and infocmp does not inherit.
sub perl_program {
    my ( $name, $code, $directory ) = @_;
    my @exports = map { "export $_=" . _shell_quoted( $ENV{$_} ) } grep { defined $ENV{$_} } $Config{ldlibpthname}
      // ();
    return program( $name, join( "\n", @exports, 'exec ' . perl_command($code) . ' "$@"' ), $directory );
}

# These three run a program without a shell. The first returns a pipe from it.
sub start {
    my @command = @_;
    open my $pipe, '-|', @command or die "Cannot run $command[0]: $!\n";
    return $pipe;
}

# Returns its output and its wait status.
sub run {
    my @command = @_;
    my $pipe    = start(@command);
    my $output  = do { local $/ = undef; <$pipe> };
    return ( $output // q{}, close $pipe ? 0 : $? );
}

# Returns its output, or dies if it fails.
sub output_of {
    my @command = @_;
    my ( $output, $status ) = run(@command);
    die "'@command' failed with status $status:\n$output\n" if $status;
    return $output;
}

1;
