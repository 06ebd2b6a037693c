package Settings;

# Reports the user's cargo settings, and detects whether they have changed since the last build.

use strict;
use warnings;

use Cwd    qw(getcwd);
use System qw(indented slurp spew);

# The environment variables that select the target and the flags. Cargo's other variables may hold secrets, and CPAN
# testers publish our output.
my $VARIABLE = qr/\A(?:CARGO_BUILD_TARGET|CARGO_PROFILE_\w+|CARGO_TARGET_\w+_LINKER|(?:CARGO_\w+_)?RUSTFLAGS)\z/;

sub _variables {
    return map { "$_=$ENV{$_}\n" } sort grep { /$VARIABLE/ } keys %ENV;
}

# Returns a paragraph for an error message that lists cargo's environment variables and configuration files, or an empty
# string if there are none.
sub in_force {
    my @directories = split m{/}, getcwd();
    my @dot_cargo   = map { join '/', @directories[ 0 .. $_ ], '.cargo' } reverse 0 .. $#directories;
    my %is_listed;
    my @files = grep { -f && !$is_listed{$_}++ }
      map { ( "$_/config", "$_/config.toml" ) } @dot_cargo, $ENV{CARGO_HOME} || ( $ENV{HOME} // q{} ) . '/.cargo';
    my $list = indented( join q{}, _variables(), map { "$_\n" } @files );
    return $list && "These settings for cargo are in force, and may be the cause:\n\n$list\n";
}

# Records the current settings in $file. The file is a prerequisite in the Makefile, so rewriting it causes a rebuild.
sub save { my ($file) = @_; return spew( $file, join q{}, _variables() ) }

# Rewrites $file, to force a rebuild, if a variable is new or has a new value. A variable that has only been unset, as
# happens under sudo or in a later step of a package build, causes no rebuild. Nor does any change, if all of make's
# goals are install targets.
sub check {
    my ( $file, @goals ) = @_;
    return save($file) if !-e $file;
    return             if @goals && !grep { !/install/ } @goals;
    my $saved = "\n" . slurp($file);
    return ( grep { index( $saved, "\n$_" ) < 0 } _variables() ) && save($file);
}

1;
