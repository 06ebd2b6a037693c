# Whether the build records that /usr/bin/infocmp searches nothing beyond the usual directories.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files    qw(scratch_path);
use Programs qw(output_of program);
use Test::More;

plan skip_all => 'only root can mount a fake over /usr/bin/infocmp' if $> && !$ENV{CI};

my $build_script = scratch_path();
output_of( qw(rustc --edition=2021 rust/host/build.rs -o), $build_script );

local @ENV{qw(HOST TARGET CARGO_CFG_TARGET_OS)} = ( ('x86_64-unknown-linux-gnu') x 2, 'linux' );

# Returns the recorded boolean, where /usr/bin/infocmp is this shell script. `$setup` runs first, in a private mount
# namespace that has an empty /usr/local/share.
sub recorded {
    my ( $infocmp, $setup ) = @_;
    my $commands = join ' && ', 'mount --bind "$0/infocmp" /usr/bin/infocmp', 'mount -t tmpfs none /usr/local/share',
      $setup // (), 'exec "$1"';
    my $output = output_of( qw(unshare --mount sh -c), $commands, program( infocmp => $infocmp ), $build_script );
    return $output =~ /^cargo:rustc-env=SYSTEM_INFOCMP_IS_REDUNDANT=(.*)/m ? $1 : $output;
}

my $USUAL = 'echo /etc/terminfo; echo /usr/local/share/terminfo';

is recorded($USUAL), 1, 'an infocmp that lists only usual directories is redundant, even if one does not exist';
is recorded("$USUAL; echo /opt/terminfo"), 0, 'an infocmp that lists another directory is not redundant';
is recorded('exit 1'),                     0, 'an infocmp that lists no directory is not redundant';
is recorded( $USUAL, 'mount --bind /dev/null /usr/bin/infocmp' ), 0, 'an infocmp that cannot be run is not redundant';
is recorded( $USUAL, 'touch /usr/local/share/terminfo.db' ), 0,
  'an infocmp with a hashed database beside a usual directory is not redundant';
is recorded( "$USUAL; [ -z \"\$OURS\" ] || echo \$OURS", 'export OURS=/opt/terminfo' ), 1,
  "whether infocmp is redundant does not depend on the build's environment";
{
    local $ENV{PATH} = program( infocmp => $USUAL ) . ":$ENV{PATH}";
    is recorded('echo /opt/terminfo'), 0,
      'whether infocmp is redundant does not depend on another infocmp earlier in PATH';
}
{
    local $ENV{TARGET} = 'aarch64-unknown-linux-gnu';
    is recorded($USUAL), 0, 'infocmp is not redundant in a cross build';
}
{
    local @ENV{qw(HOST TARGET CARGO_CFG_TARGET_OS)} = ( ('x86_64-unknown-freebsd') x 2, 'freebsd' );
    is recorded($USUAL), 0, 'infocmp is not redundant outside Linux';
}

done_testing;
